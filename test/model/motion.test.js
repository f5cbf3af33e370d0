import { expect } from '@open-wc/testing';
import { Motion } from '../../src/model/motion.ts';

function create() {
  const clock = { now: 0, frameTime: 0, passes: 0, awaitNextFrame() {} };
  clock.request = () => clock.passes++;
  const ends = [];
  const motion = new Motion(clock, () => ends.push(clock.now));
  const frames = (count, length = 16) => {
    for (let frame = 0; frame < count; frame++) {
      clock.now = clock.frameTime += length;
      motion.countFrame();
    }
  };
  const actions = {
    wheel: () => motion.input('wheelOrKey', 240),
    end: () => motion.input('homeOrEnd'),
    touch: () => motion.input('touch'),
    grab: () => motion.input('grab'),
    release: () => motion.release(),
    move: () => motion.advance(30, false),
    moveOn: () => motion.advance(30, true),
    scrollTop: () => motion.scriptStepped(400),
    smoothScroll: () => motion.scriptAimed(),
    write: () => motion.restart(),
    jump: () => motion.interrupt(),
    quiet: () => frames(12),
  };
  const run = (script) => script.split(' ').forEach((name) => actions[name]());
  return { motion, clock, ends, frames, run };
}

describe('Motion', () => {
  const STATES = {
    move: 'step',
    'move moveOn': 'smooth',
    'move moveOn write': 'step',
    'move moveOn quiet': 'resting',
    scrollTop: 'step',
    smoothScroll: 'smooth',
    'smoothScroll scrollTop': 'step',
    'smoothScroll wheel': 'gesture',
    'wheel move scrollTop write': 'gesture',
    'wheel end': 'smooth',
    'wheel jump': 'resting',
    'grab move quiet wheel jump': 'thumb',
    'grab release': 'gesture',
    'grab release quiet': 'resting',
    'touch move quiet': 'touch',
    'touch move release': 'fling',
    'touch release quiet': 'restingAfterTouch',
    'touch release quiet move': 'fling',
    'touch release quiet wheel quiet': 'resting',
  };
  for (const [script, state] of Object.entries(STATES)) {
    it(`is ${state} after: ${script}`, () => {
      const { motion, run } = create();
      run(script);
      expect(motion.state).to.equal(state);
      expect(motion.isActive).to.equal(!state.startsWith('resting'));
    });
  }

  it('rests only once both enough time and enough frames have gone by, and then asks for a pass', () => {
    for (const [count, length] of [
      [4, 500],
      [100, 1],
    ]) {
      const { motion, clock, ends, frames, run } = create();
      run('wheel move');
      frames(count, length);
      expect([motion.isActive, motion.step, motion.stride]).to.eql([true, 30, 240]);
      frames(1, 100);
      expect([motion.isActive, motion.step, motion.stride]).to.eql([false, 0, 0]);
      expect([clock.passes, ends.length]).to.eql([1, 1]);
    }
  });

  it('takes a pause for the end of a scroll, unless scrollend has yet to come', () => {
    const { motion, clock, frames, run } = create();
    run('move');
    frames(2);
    expect(motion.hasEnded, 'with no such event').to.be.true;
    motion.noteEnd(0);
    run('move');
    frames(2);
    expect(motion.hasEnded).to.be.false;
    motion.noteEnd(clock.frameTime);
    expect(motion.hasEnded).to.be.true;
  });

  it('tells once of a script’s step, unless input has come since', () => {
    const { motion, run } = create();
    run('scrollTop');
    expect([motion.takeScripted(), motion.takeScripted()]).to.eql([true, false]);
    run('scrollTop wheel');
    expect(motion.takeScripted()).to.be.false;
  });

  it('knows a scroll by Home or End until it rests, or another takes over', () => {
    const isByKey = (script) => {
      const { motion, run } = create();
      run(script);
      return motion.isByHomeOrEnd;
    };
    const scripts = ['end move moveOn', 'end move quiet', 'end wheel', 'end smoothScroll'];
    expect(scripts.map(isByKey)).to.eql([true, false, false, false]);
  });

  it('tells once of what a jump has cut short', () => {
    const { motion, run } = create();
    run('touch move release jump jump');
    expect([motion.takeInterruption(), motion.takeInterruption()]).to.eql(['fling', undefined]);
    run('touch move jump');
    expect(motion.takeInterruption(), 'under a finger').to.equal('scroll');
  });
});
