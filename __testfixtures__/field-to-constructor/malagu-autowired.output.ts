import { Autowired, Component, Named, Optional } from '@malagu/core';

export const Codec = Symbol('Codec');

@Component()
export class Router {}

@Component({ id: Codec, name: 'json' })
class JsonCodec {}

@Component(Symbol.for('Filter'))
class GzipFilter {}

@Component()
export class Server {
    constructor(
        @Autowired() protected readonly router: Router,
        @Autowired(JsonCodec) @Named('json')
        protected readonly codec: JsonCodec,
        @Autowired(Symbol.for('Filter'))
        protected readonly filters: GzipFilter[],
        @Autowired('tracer') @Optional() protected readonly tracer?: object,
    ) {}
}
