declare function Component(name?: string): ClassDecorator;
declare function Service(nameOrClass: any): any;

@Component('priceList')
export class PriceList {}

@Service('URLShortener')
export class URLShortener {}

@Component('legacy')
export class OldPriceList {}
