import { rooms } from '../../../shared/rooms';

export default defineEventHandler((event) => {
  const { before } = getQuery<{ before?: string }>(event);
  const room = rooms[0]!;
  return before ? room.before({ key: before, signal: AbortSignal.timeout(5000) }) : room.opening();
});
