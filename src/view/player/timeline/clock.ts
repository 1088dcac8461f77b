// Moves the time on: playing with a rest on each snapshot, or running to one snapshot.
import { clamp } from "../../scene/camera.ts";
import { HOLD } from "../../scene/phase.ts";

export interface ClockHost {
  pace(): { last: number; duration: number; loop: boolean; reducedMotion: boolean };
  onTime(): void;
  onPlaying(): void;
}

/** A step that was asked for runs this much faster than playing, so that it feels like an answer. */
const STEP_SPEED = 1.6;
/** Longer gaps between frames, as when the tab was hidden, count as this many milliseconds. */
const LONGEST_FRAME = 250;

export class Clock {
  time = 0;
  playing = false;
  /** The snapshot that a step is running to. */
  target?: number;
  private readonly host: ClockHost;
  /** How much longer to stay on this snapshot, in transitions. */
  private rest = 0;
  private request = 0;
  private then?: number;

  constructor(host: ClockHost) {
    this.host = host;
  }

  play(rest = 0): void {
    const { last } = this.host.pace();
    if (this.playing || last === 0) return;
    this.target = undefined;
    this.rest = this.time === last ? HOLD : rest;
    if (this.time === last) this.show(0);
    this.playing = true;
    this.host.onPlaying();
    this.schedule();
  }

  pause(): void {
    this.target = undefined;
    cancelAnimationFrame(this.request);
    this.request = 0;
    this.then = undefined;
    if (!this.playing) return;
    this.playing = false;
    this.host.onPlaying();
  }

  seek(time: number): void {
    this.target = undefined;
    this.rest = 0;
    this.show(time);
  }

  step(count: number): void {
    const from = this.target ?? (count > 0 ? Math.floor(this.time) : Math.ceil(this.time));
    this.runTo(from + count);
  }

  runTo(snapshot: number): void {
    const { last, reducedMotion } = this.host.pace();
    this.pause();
    if (reducedMotion) return this.show(snapshot);
    this.target = clamp(snapshot, 0, last);
    this.schedule();
  }

  private show(time: number): void {
    const next = clamp(time, 0, this.host.pace().last);
    if (next === this.time) return;
    this.time = next;
    this.host.onTime();
  }

  private schedule(): void {
    this.request ||= requestAnimationFrame((now) => {
      const elapsed = Math.min(now - (this.then ?? now), LONGEST_FRAME) / this.host.pace().duration;
      this.request = 0;
      this.then = now;
      if (this.playing) this.advance(elapsed);
      else if (this.target !== undefined) this.approach(this.target, elapsed);
      if (this.playing || this.target !== undefined) this.schedule();
      else this.then = undefined;
    });
  }

  private advance(elapsed: number): void {
    const { last, loop, reducedMotion } = this.host.pace();
    this.rest -= elapsed;
    if (this.rest > 0) return;
    const next = this.time === last ? 0 : Math.floor(this.time) + 1;
    const time = reducedMotion || next === 0 ? next : Math.min(next, this.time + elapsed);
    if (time === next) this.rest = (next === last ? 3 : 1) * HOLD + Number(reducedMotion);
    this.show(time);
    if (time === last && (!loop || last === 0)) this.pause();
  }

  private approach(target: number, elapsed: number): void {
    const gap = target - this.time;
    // Presses that pile up are caught up with.
    const stride = STEP_SPEED * elapsed * Math.max(1, Math.abs(gap)) ** 2;
    const arrives = Math.abs(gap) <= stride;
    if (arrives) this.target = undefined;
    this.show(arrives ? target : this.time + Math.sign(gap) * stride);
  }
}
