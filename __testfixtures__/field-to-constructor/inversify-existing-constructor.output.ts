import * as di from "inversify";
import { inject as wire, injectable, optional } from "inversify";

@injectable()
export class Clock {}

@injectable()
export class Ledger {}

@injectable()
export class Empty {
    readonly log: string[] = [];

    constructor(@di.inject(Clock) public clock: Clock) {
        this.log.push("created");
    }
}

@injectable()
export class OnOneLine {
    constructor(
        @wire(Clock) readonly clock: Clock,
        @wire(Ledger) public ledger: Ledger,
    ) { }
}

@injectable()
export class WithOptionalTail {
    constructor(
        @wire(Clock) readonly clock: Clock, // wall time
        @wire(Ledger) public ledger: Ledger,
        /** Defaults to the browser's. */
        @wire("locale") @optional() readonly locale?: string, // may be absent
        @wire("zone") @optional() public zone?: string
    ) { }
}

export const constants = [{ token: "zone", value: "UTC" }];
