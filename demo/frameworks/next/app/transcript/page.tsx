import { rooms } from '../../../shared/rooms';
import { Transcript } from './Transcript';

export default function Page() {
  return <Transcript opening={rooms[0].opening()} />;
}
