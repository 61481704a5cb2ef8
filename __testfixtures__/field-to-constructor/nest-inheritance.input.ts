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
	@Inject() cache!: Cache
}

@Injectable()
export class Audited {
	@Inject('AUDITOR') auditor!: string
}

// In first place, `database` would be taken over by the decorator of Audited's new parameter.
@Injectable()
export class Payments extends Audited {
	constructor(readonly database: Database) {
		super()
	}
}

export const constants = [{ token: 'AUDITOR', value: 'internal' }]
