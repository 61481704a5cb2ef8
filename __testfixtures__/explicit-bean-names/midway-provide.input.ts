import { Inject, Provide } from '@midwayjs/core';

@Provide()
export class URLService {}

@Provide('vault')
export class OAuth2Client {}

@Provide()
export class Login_form {
  @Inject() urlService!: object;
  @Inject() client!: OAuth2Client;
}
