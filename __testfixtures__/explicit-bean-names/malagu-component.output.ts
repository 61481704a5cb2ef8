import { Autowired, Component } from '@malagu/core';

@Component('mailer')
export class Mailer {}

@Component('clock')
export class Clock {}

@Component('signup')
export class Signup {
    @Autowired(Mailer) mailer!: Mailer;
    @Autowired() clock!: Clock;
}
