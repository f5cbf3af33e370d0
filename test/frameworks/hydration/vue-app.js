import { h } from 'vue';
import { rooms } from '../../../demo/frameworks/shared/rooms';
import Transcript from '../../../demo/frameworks/vue/src/Transcript.vue';

export default { render: () => h('main', h(Transcript, { room: rooms[0] })) };
