import type { Library } from './definition/library';
import { boot } from './spring/boot';
import { cloud } from './spring/cloud';
import { configurable } from './spring/configurable';
import { creation } from './spring/creation';
import { webServices } from './standard/web-services';
import { easymock } from './testing/easymock';
import { liveConfiguration } from './third-party/live-configuration';
import { beanUsers } from './third-party/bean-users';
import { data } from './spring/data';
import { framework } from './spring/framework';
import { lifeCycle } from './spring/life-cycle';
import { messaging } from './spring/messaging';
import { security } from './spring/security';
import { shell } from './spring/shell';
import { web } from './spring/web';
import { cdi } from './standard/cdi';
import { injection } from './standard/injection';
import { jdk } from './standard/jdk';
import { jdkState } from './standard/jdk-state';
import { jpa } from './standard/jpa';
import { servlet } from './standard/servlet';
import { websocket } from './standard/websocket';
import { junit } from './testing/junit';
import { mockito } from './testing/mockito';
import { springTest } from './testing/spring-test';
import { commons } from './third-party/commons';
import { documenting } from './third-party/documenting';
import { google } from './third-party/google';
import { hutool } from './third-party/hutool';
import { jackson } from './third-party/jackson';
import { logging } from './third-party/logging';
import { lombok } from './third-party/lombok';
import { mapstruct } from './third-party/mapstruct';
import { mybatis } from './third-party/mybatis';
import { quartz } from './third-party/quartz';

export const BUILT_IN_LIBRARIES: readonly Library[] = [
  boot,
  cloud,
  configurable,
  creation,
  data,
  framework,
  lifeCycle,
  messaging,
  security,
  shell,
  web,
  cdi,
  injection,
  jdk,
  jdkState,
  jpa,
  servlet,
  webServices,
  websocket,
  easymock,
  junit,
  mockito,
  springTest,
  beanUsers,
  commons,
  documenting,
  google,
  hutool,
  jackson,
  liveConfiguration,
  logging,
  lombok,
  mapstruct,
  mybatis,
  quartz,
];
