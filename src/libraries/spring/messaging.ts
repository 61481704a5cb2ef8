import { type Library, words } from '../definition/library';
import { SPRING } from './framework';

export const messaging: Library = {
  name: "Spring's messaging",
  stereotypes: { [`${SPRING}.integration.annotation.MessageEndpoint`]: '' },
  beanNames: words('rabbitTemplate kafkaTemplate jmsTemplate'),
  collects: [
    {
      into: words('SimpMessagingTemplate SimpMessageSendingOperations SimpUserRegistry'),
      from: words('WebSocketMessageBrokerConfigurer'),
    },
    { into: words('RabbitTemplate AmqpTemplate JmsTemplate'), from: words('ConnectionFactory MessageConverter') },
    { into: words('KafkaTemplate'), from: words('ProducerFactory ProducerListener') },
  ],
};
