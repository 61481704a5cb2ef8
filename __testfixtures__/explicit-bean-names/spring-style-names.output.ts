declare function Component(name?: string): ClassDecorator;
declare function Service(nameOrClass: any): any;
declare function Resource(options?: { name: string }): PropertyDecorator;

@Component('priceList')
export class PriceList {}

@Service('URLShortener')
export class URLShortener {}

@Component('legacy')
export class OldPriceList {}

@Component('checkout')
export class Checkout {
  @Resource({ name: 'priceList' }) prices!: PriceList;
  @Resource({ name: 'URLShortener' }) links!: URLShortener;
}
