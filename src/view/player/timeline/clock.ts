// Moves the time on: playing, steadily or with a rest on each snapshot, or running to one snapshot.
import { clamp } from "../../scene/camera.ts";
import { HOLD } from "../../scene/phase.ts";
import { SteadyAxis, type Axis } from "../../scene/time/axis.ts";

export interface ClockHost {
  pace(): { axis: Axis; duration: number; loop: boolean; reducedMotion: boolean };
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
  /** The time that a step is running to. */
  target?: number;
  private readonly host: ClockHost;
  /** How much longer to stay on this snapshot, in transitions. */
  private rest = 0;
  private request = 0;
  private then?: number;

  constructor(host: ClockHost) {
    this.host = host;
  }

  /** Whether it is at the end, or stepping there. */
  get isAtEnd(): boolean {
    const { last } = this.host.pace().axis;
    return (this.target ?? this.time) >= Math.floor(last);
  }

  play(rest = 0): void {
    const { first, last } = this.host.pace().axis;
    if (this.playing || last === first) return;
    this.target = undefined;
    this.rest = this.time === last ? HOLD : rest;
    if (this.time === last) this.show(first);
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
    const from = this.target ?? this.time;
    this.runTo((count > 0 ? Math.floor(from) : Math.ceil(from)) + count);
  }

  runTo(time: number): void {
    const { axis, reducedMotion } = this.host.pace();
    if (this.playing || reducedMotion) this.pause();
    if (reducedMotion) return this.show(time);
    this.target = clamp(time, axis.first, axis.last);
    this.schedule();
  }

  /** Stays on what is on show when the first `dropped` snapshots go, or as near to it as the axis now reaches. */
  shift(dropped: number): void {
    const { first, last } = this.host.pace().axis;
    this.time = clamp(this.time - dropped, first, last);
    if (this.target !== undefined) this.target = clamp(this.target - dropped, first, last);
  }

  private show(time: number): void {
    const { first, last } = this.host.pace().axis;
    // Adding 0 turns -0 into 0.
    const next = clamp(time, first, last) + 0;
    if (next === this.time) return;
    this.time = next;
    this.host.onTime();
  }

  private schedule(): void {
    this.request ||= requestAnimationFrame((now) => {
      const { axis, duration } = this.host.pace();
      const elapsed = Math.min(now - (this.then ?? now), LONGEST_FRAME) / duration;
      this.request = 0;
      this.then = now;
      if (this.playing && axis instanceof SteadyAxis) this.flow(axis, elapsed);
      else if (this.playing) this.advance(elapsed);
      else if (this.target !== undefined) this.approach(this.target, elapsed);
      if (this.playing || this.target !== undefined) this.schedule();
      else this.then = undefined;
    });
  }

  private flow(axis: SteadyAxis, elapsed: number): void {
    this.show(
      this.time === axis.last ? axis.first : axis.timeAt(axis.share(this.time) + elapsed / axis.steps),
    );
    if (this.time === axis.last && !this.host.pace().loop) this.pause();
  }

  private advance(elapsed: number): void {
    const { axis, loop, reducedMotion } = this.host.pace();
    const { last } = axis;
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
