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
  @Autowired()
  private stock!: Stock;

  @Autowired()
  @Qualifier('card')
  private preferred!: Payment;

  @Autowired() private voucher!: Payment;

  @Resource({ name: 'card' }) private fallback!: Payment;

  @Autowired() private all!: Payment[];
}
