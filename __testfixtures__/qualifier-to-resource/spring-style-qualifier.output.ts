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

const VOUCHER = 'voucher';

@Service()
export class Orders {
  @Resource({ name: 'card' })
  private preferred!: Payment;

  @Resource({ name: VOUCHER }) private gift!: Payment;

  @Autowired() private stock!: Stock;
}
