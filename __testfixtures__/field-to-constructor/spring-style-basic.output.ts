declare function Service(name?: string): ClassDecorator;
declare function Autowired(): PropertyDecorator;
declare function Qualifier(name: string): PropertyDecorator & ParameterDecorator;
declare function Resource(options?: { name: string }): PropertyDecorator;

abstract class Payment {}

@Service('card')
class CardPayment extends Payment {}

@Service()
class Voucher extends Payment {}

@Service()
class Stock {}

@Service()
export class Orders {
  constructor(
    private stock: Stock,
    @Qualifier('card') private preferred: Payment,
    @Qualifier('voucher') private voucher: Payment,
    @Qualifier('card') private fallback: Payment,
    private all: Payment[],
  ) {}
}
