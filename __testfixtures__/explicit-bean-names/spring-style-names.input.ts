declare function Component(name?: string): ClassDecorator;
declare function Service(nameOrClass: any): any;

@Component()
export class PriceList {}

@Service
export class URLShortener {}

@Component('legacy')
export class OldPriceList {}
