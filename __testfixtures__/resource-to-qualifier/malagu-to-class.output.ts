import { Autowired, Component } from '@malagu/core';

@Component('mailer')
export class Mailer {}

@Component()
export class Clock {}

@Component()
export class Signup {
    @Autowired(Mailer) mailer!: Mailer;
}
