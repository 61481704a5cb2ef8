import { Inject, Provide } from '@midwayjs/core';

@Provide('urlService')
export class URLService {}

@Provide('vault')
export class OAuth2Client {}

@Provide('loginForm')
export class Login_form {
  @Inject() urlService!: object;
  @Inject() client!: OAuth2Client;
}
