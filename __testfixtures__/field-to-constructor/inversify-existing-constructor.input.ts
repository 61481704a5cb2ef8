import * as di from "inversify";
import { inject as wire, injectable, optional } from "inversify";

@injectable()
export class Clock {}

@injectable()
export class Ledger {}

@injectable()
export class Empty {
    @di.inject(Clock) clock!: Clock;

    readonly log: string[] = [];

    constructor() {
        this.log.push("created");
    }
}

@injectable()
export class OnOneLine {
    @wire(Ledger) ledger!: Ledger;

    constructor(@wire(Clock) readonly clock: Clock) { }
}

@injectable()
export class WithOptionalTail {
    @wire(Ledger)
    ledger!: Ledger;

    @wire("zone") @optional()
    zone?: string;

    constructor(
        @wire(Clock) readonly clock: Clock, // wall time
        /** Defaults to the browser's. */
        @wire("locale") @optional() readonly locale?: string // may be absent
    ) { }
}

export const constants = [{ token: "zone", value: "UTC" }];
