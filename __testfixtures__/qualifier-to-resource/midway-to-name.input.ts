import { Inject, Provide } from '@midwayjs/core';

@Provide()
export class URLService {}

@Provide('vault')
export class OAuth2Client {}

@Provide()
export class Login {
  @Inject()
  urls!: URLService;

  @Inject() client!: OAuth2Client;

  @Inject() urlService!: object;
}
