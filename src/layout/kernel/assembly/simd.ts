// AssemblyScript: the vector twins of ../simd.ts, which describes them.

export function sumRepulsion(
  sources: Float32Array,
  first: int,
  list: Int32Array,
  count: int,
  knee: number,
  forces: Float32Array,
): void {
  // The targets are two vectors of four, which stay in registers while the sources stream past.
  const x0 = column(sources.at(4 * first));
  const y0 = column(sources.at(4 * first + 1));
  const x1 = column(sources.at(4 * first + 16));
  const y1 = column(sources.at(4 * first + 17));
  const knees = f32x4.splat(<f32>knee);
  let fx0 = f32x4.splat(0);
  let fy0 = fx0;
  let fx1 = fx0;
  let fy1 = fx0;
  for (let entry = 0; entry < count; entry++) {
    const source = sources.at(4 * list[entry]);
    const x = v128.load32_splat(source);
    const y = v128.load32_splat(source, 4);
    const charge = v128.load32_splat(source, 8);
    const softening = v128.load32_splat(source, 12);
    const dx0 = f32x4.sub(x0, x);
    const dy0 = f32x4.sub(y0, y);
    const dx1 = f32x4.sub(x1, x);
    const dy1 = f32x4.sub(y1, y);
    const s0 = squared(dx0, dy0, softening);
    const s1 = squared(dx1, dy1, softening);
    const push0 = f32x4.div(charge, f32x4.mul(s0, f32x4.sqrt(f32x4.add(s0, knees))));
    const push1 = f32x4.div(charge, f32x4.mul(s1, f32x4.sqrt(f32x4.add(s1, knees))));
    fx0 = f32x4.add(fx0, f32x4.mul(dx0, push0));
    fy0 = f32x4.add(fy0, f32x4.mul(dy0, push0));
    fx1 = f32x4.add(fx1, f32x4.mul(dx1, push1));
    fy1 = f32x4.add(fy1, f32x4.mul(dy1, push1));
  }
  const at = forces.at(2 * first);
  v128.store(at, v128.shuffle<f32>(fx0, fy0, 0, 4, 1, 5));
  v128.store(at, v128.shuffle<f32>(fx0, fy0, 2, 6, 3, 7), 16);
  v128.store(at, v128.shuffle<f32>(fx1, fy1, 0, 4, 1, 5), 32);
  v128.store(at, v128.shuffle<f32>(fx1, fy1, 2, 6, 3, 7), 48);
}

export function swapSources(sources: Float32Array, a: int, b: int): void {
  const source = v128.load(sources.at(4 * a));
  v128.store(sources.at(4 * a), v128.load(sources.at(4 * b)));
  v128.store(sources.at(4 * b), source);
}

export function sumPivot(
  points: Float32Array,
  pivot: int,
  distance: Float32Array,
  softening: number,
  count: int,
  forces: Float32Array,
): void {
  const centre = v128.load64_splat(points.at(2 * pivot));
  const softenings = f32x4.splat(<f32>softening);
  const tiny = f32x4.splat(1e-12);
  for (let v = 0; v < count; v += 4) {
    // Each of these has the x and y of two points.
    const first = f32x4.sub(v128.load(points.at(2 * v)), centre);
    const second = f32x4.sub(v128.load(points.at(2 * v), 16), centre);
    const dx = v128.shuffle<f32>(first, second, 0, 2, 4, 6);
    const dy = v128.shuffle<f32>(first, second, 1, 3, 5, 7);
    const drawn = f32x4.sqrt(squared(dx, dy, tiny));
    const d = v128.load(distance.at(v));
    const push = f32x4.div(f32x4.sub(d, drawn), f32x4.mul(drawn, f32x4.add(f32x4.mul(d, d), softenings)));
    const at = forces.at(2 * v);
    v128.store(at, f32x4.add(v128.load(at), f32x4.mul(first, v128.shuffle<f32>(push, push, 0, 0, 1, 1))));
    v128.store(
      at,
      f32x4.add(v128.load(at, 16), f32x4.mul(second, v128.shuffle<f32>(push, push, 2, 2, 3, 3))),
      16,
    );
  }
}

/** One field of four consecutive sources. */
function column(at: usize): v128 {
  return f32x4(load<f32>(at), load<f32>(at, 16), load<f32>(at, 32), load<f32>(at, 48));
}

function squared(dx: v128, dy: v128, softening: v128): v128 {
  return f32x4.add(f32x4.add(f32x4.mul(dx, dx), f32x4.mul(dy, dy)), softening);
}
