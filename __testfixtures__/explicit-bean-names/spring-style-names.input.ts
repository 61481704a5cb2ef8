declare function Component(name?: string): ClassDecorator;
declare function Service(nameOrClass: any): any;
declare function Resource(options?: { name: string }): PropertyDecorator;

@Component()
export class PriceList {}

@Service
export class URLShortener {}

@Component('legacy')
export class OldPriceList {}

@Component()
export class Checkout {
  @Resource({ name: 'priceList' }) prices!: PriceList;
  @Resource({ name: 'URLShortener' }) links!: URLShortener;
}
