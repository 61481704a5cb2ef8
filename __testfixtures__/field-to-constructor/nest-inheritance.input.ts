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

// The decorator of a new first parameter of Audited would take over `database`.
@Injectable()
export class Payments extends Audited {
	constructor(readonly database: Database) {
		super()
	}
}

export const constants = [{ token: 'AUDITOR', value: 'internal' }]
