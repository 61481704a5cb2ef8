import { type Library, methodsOf } from '../definition/library';

export const easymock: Library = {
  name: 'EasyMock',
  takesClassOnly: methodsOf(
    'org.easymock.EasyMock*',
    'mock niceMock strictMock createMock createNiceMock createStrictMock isA anyObject',
  ),
  bindsNoData: ['org.easymock.Mock*'],
};
