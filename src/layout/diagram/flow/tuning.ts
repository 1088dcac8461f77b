// The numbers that shape a flow. Lengths are in the units in which a label's letters are 10 high.

/** Between the boxes of two ranks. Less makes edges flatter; more makes the drawing longer. */
export const RANK_GAP = 36;
/** Online, a rank that grows pushes the next away only once the gap is down to this. */
export const LEAST_RANK_GAP = 18;
/** Online, a rank keeps room for a box of this share of the longest, up to the most. Less lets each long label push the ranks apart. */
export const RESERVE = 0.75;
export const MOST_RESERVE = 120;
/** The least distance from the middle of one rank to the next. */
export const RANK_PITCH = 58;
/** A gap grows by this for each edge that runs along it at one place, up to the widest. Less lets them merge into a rope. */
export const TRACK = 5;
export const WIDEST_RANK_GAP = 150;

/** The room on each side of a box and of a lane. */
export const BOX_MARGIN = 7;
export const LANE_MARGIN = 4;
/** Online they are this many times as large. Less lets each new edge push boxes aside; more only spreads the drawing. */
export const LIVE_MARGINS = 1.6;
/** A newcomer squeezes a margin to the first share before it pushes a lane, and to the second before it pushes a box. */
export const SQUEEZE = 0.4;
export const TIGHTEST = 0.25;

/** A route keeps this far from the boxes that it passes, and where there is room, this far from the next route. */
export const CLEARANCE = 6;
export const THREAD_GAP = 11;
/** How far along a route a turn is shared out. Less makes corners; more makes wide swings. */
export const STIFFNESS = 60;
/** The most that a route runs sideways for each unit along the flow, at an arrowhead and at its other end. */
export const HEAD_SLOPE = 0.7;
export const TAIL_SLOPE = 2.5;

/** Between the ends of edges on one side of a box: the most, and the least with and without an arrowhead. */
export const PORT_GAP = 14;
export const HEAD_GAP = 7;
export const TAIL_GAP = 5;
/** A port slides this share of the way toward its edge's next point. More crowds the ports into the corners. */
export const LEAN = 0.3;
/** An edge runs straight for this long before it meets its target, which is the room for an arrowhead. */
export const STUB = 8;
/** How far a loop stands out from its box, and each further one from that. */
export const LOOP = 18;
export const NEXT_LOOP = 7;

/** What it costs to move by one rank, beside making one edge a rank longer. Less lets a new node shift all below it. */
export const RANK_FRICTION = 1.5;
/** A node whose edges did not change is held this many times as firmly. */
export const FIRMNESS = 4;
/** In crossings: the cost of an edge that runs one unit sideways. Less flings boxes out; more adds crossings. */
export const LENGTH_COST = 0.005;
/** A node that is let go is drawn to its earlier place as by this many edges. More keeps it where it no longer belongs. */
export const HOMING = 0.5;
/** In crossings: the cost of moving a box at all, or of pushing one aside, online. */
export const MOVING_COST = 2;
/** Pushing a box that did not change costs this many times as much. Less lets a new box shove a whole row. */
export const RESISTANCE = 5;
/** In crossings: how much worse a move may be when annealing starts. Less stays in the first order; more wastes the rounds. */
export const HEAT = 5;
/** Within a lane, running sideways costs this many times as much. Less lets it wind between the boxes. */
export const STRAIGHTNESS = 2;

/** The rounds of barycentres before sifting. They decide which part lies where, which sifting cannot mend. */
export const SMOOTHINGS = 20;
/** How often the first of them pulls each piece toward its neighbours, and by what share. More folds the drawing in half. */
export const FIRST_PULLS = 6;
export const PULL = 0.7;
/** The rounds of sifting in one attempt. A second attempt gains more than further rounds. */
export const ROUNDS = 30;
export const MOST_ATTEMPTS = 8;
/** How many places beyond its neighbours a piece tries. More seldom gains, and takes time. */
export const REACH = 40;
/** The steps of sifting that a drawing gets for each of its pieces, and the most in all. A sequence gets up to three times as many. */
export const WORK = 40_000;
export const MOST_WORK = 400_000_000;
/** The width of the whole costs as much as this many edges that run across it. More bends edges to gain little. */
export const WIDTH_COST = 2;
