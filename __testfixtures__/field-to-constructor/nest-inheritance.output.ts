import { Inject, Injectable } from '@nestjs/common'

@Injectable()
export class Cache {}

@Injectable()
export class Database {}

@Injectable()
export class Repository {
	constructor(readonly database: Database) {}
}

@Injectable()
export class Users extends Repository {
	constructor(
		database: Database,
		@Inject() public cache: Cache,
	) {
		super(database)
	}
}

@Injectable()
export class Audited {
	constructor(@Inject('AUDITOR') public auditor: string) {}
}

// In first place, `database` would be taken over by the decorator of Audited's new parameter.
@Injectable()
export class Payments extends Audited {
	constructor(
		@Inject('AUDITOR') auditor: string,
		readonly database: Database,
	) {
		super(auditor)
	}
}

export const constants = [{ token: 'AUDITOR', value: 'internal' }]
