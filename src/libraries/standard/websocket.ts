import { inBothNamespaces, type Library } from '../definition/library';

export const websocket: Library = {
  name: 'the WebSocket container',
  instantiates: inBothNamespaces('websocket', 'server.ServerEndpoint ClientEndpoint Endpoint'),
};
