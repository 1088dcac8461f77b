// The numbers that shape a drawing, with what goes wrong on either side of it. `npm run bench -- quality` shows what a
// change does. The loops take a number with a point as a double, and one without as an integer.

// Edges

/** The share of an edge's pull that grows as length², as in Walshaw's. Less makes lengths uneven; more loses neighbours. */
export const QUADRATIC_SHARE = 0.7;
/** At this density that share is halved. Later, leaves get lost in a large dense graph; sooner, its stress rises. */
export const LINEAR_DENSITY = 3.0;

// Repulsion

/** The squared distance, in edge lengths, at which repulsion turns from 1/d to 1/d². More squashes the rim. */
export const KNEE = 0.25;
/** In spacings: the distance within which it stops growing. Less makes close nodes jitter; more lets them clump. */
export const SOFTENING = 0.05;
/** A cell stands for its nodes where its radius is under this share of its distance. From 1 on it could hold the target. */
export const THETA = 0.95;
/** In edge lengths: how far it reaches. This is Walshaw's cut-off. More swells the rim of a mesh, and costs time. */
export const REACH = 2.0;
/** A tree is sorted anew once its leaves have grown by this factor. Either way from it, time is lost. */
export const RESORT = 1.4;

// Stress

/** Its stiffness beside the edges', on a small level. Less raises stress; more loses neighbourhoods. */
export const STRESS = 2.4;
/** On a level of this many nodes it is half that, and it falls fast from there. More pleats meshes; less raises their stress. */
export const STRESS_NODES = 270.0;
/** A component gets as many pivots as make this many pairs, but at least the next number. Fewer make outlines lumpy. */
export const PIVOT_PAIRS = 65536;
export const LEAST_PIVOTS = 32;
/** A pivot stands for a region of this many times the squared distance to the nearest one. Less dents the drawing around it. */
export const REGION = 3.0;

// Coupling, at stability 0.5

/** A node whose edges changed moves once its forces reach this share of a typical pull. Less lets nodes jump; more distorts. */
export const FRICTION = 0.145;
/** The factor for a node whose edges are as before. Less lets bystanders drift. */
export const UNCHANGED_FRICTION = 4.0;
/** The factor for a node that returns, or has a start position: enough to keep that place, unless its neighbours are elsewhere. */
export const RETURNING_FRICTION = 0.35;
/** At this upheaval friction is halved, and it fades fast from there. Less moves calm steps; more hides changes of shape. */
export const UPHEAVAL = 0.1;
/** A node's upheaval is at least this share of its component's. At 0 the hinge of a change stays put and bends both snapshots. */
export const SHARED_UPHEAVAL = 0.6;
/** A step is calm for a component that is let go by less than this. More tears what moves; less lets coarse levels slip. */
export const CALM_RELEASE = 0.1;
/** The force with which an edge keeps its shape, beside its pull. Less reshuffles groups; more keeps them from merging. */
export const RIGIDITY = 0.55;
/** The factor for a node with a new edge, which must be free to mingle. */
export const CHANGED_RIGIDITY = 0.2;
/** A level starts with this many times that. Less lets parts come back mirrored. */
export const FIRST_RIGIDITY = 10.0;
/** In edge lengths: the distance under which friction, and rigidity, act as springs. Less is slow to let go; more creeps. */
export const FRICTION_SMOOTHING = 0.01;
export const SHAPE_SMOOTHING = 0.05;

// Slow change

/** A component is let go once its drift reaches this. Less moves calm steps for little gain; more leaves a cut mesh half open. */
export const DRIFT = 0.045;
/** The drift must also be this many times the upheaval of one step. Less follows the noise of a social network. */
export const DRIFT_OVER_NOISE = 2.5;
/** That upheaval is remembered, and its square fades by this factor a step. More holds back a change that began with a large step. */
export const NOISE_MEMORY = 0.6;
/** The first two online, where a drawing lags twice as far: in a whole sequence it can anticipate. */
export const ONLINE_DRIFT = 0.035;
export const ONLINE_DRIFT_OVER_NOISE = 2.0;
/** The upheaval that drift then counts as. Less leaves friction enough to hold a hinge. */
export const DRIFT_RELEASE = 0.2;
/** A shape that has drifted this far is out of date, and its rigidity gets the next factor. At 1, groups that re-form keep twice the excess stress. */
export const STALE_DRIFT = 0.02;
export const STALE_RIGIDITY = 0.45;
/** The factor when it is let go for its drift, online. In a whole sequence, so little would make the move a large one. */
export const DRIFT_RIGIDITY = 0.08;
/** Drift is followed from this many pivots of a component that is not large. Each costs a number for every node. */
export const DRIFT_PIVOTS = 16;

// The dial above 0.5, as powers of the odds, stability / (1 − stability)

/** Friction grows by this power. Less leaves the largest changes moving at 0.9; more freezes all from 0.8 on. */
export const FIRMNESS = 1.2;
/** Release falls short of 1 by (1 − 1 / odds) to this power. Less hides a cut in a mesh from 0.6 on. */
export const RELEASE_FADE = 2.5;
/** Guests grow by this power, so that from about 0.9 on every lineage is one. */
export const GUEST_GROWTH = 2.5;

// Components in one frame

/** Guests have up to this many nodes. Larger ones would get entangled with their hosts. */
export const GUEST_NODES = 24;
/** A component of over this many times as many rests while guests settle, and takes in only lone nodes. More buries pairs in a crowd. */
export const HOST_RATIO = 8.0;
/** In edge lengths: the distance that nodes of two components keep. Less loses neighbourhoods; more adds movement. */
export const CLEARANCE = 1.5;
/** Two nodes that are both lone, or both undisturbed, keep this share of it. More sends lone nodes far out, and moves bystanders. */
export const CLOSE_CLEARANCE = 0.4;
/** The stiffness of a contact, beside an edge's. Less lets components mingle; more crushes them. */
export const CONTACT = 2.0;
/** A node is pushed at most as hard as by this many contacts. */
export const MOST_CONTACTS = 4.0;
/** A family with no more components at a time than this needs no merged drawing. */
export const SCATTERED_GUESTS = 8;
/** In edge lengths: the spacing of the homes in a merged drawing. Less leaves components entangled; more adds movement. */
export const HOME_SPACING = 1.6;
/** Settling takes this / √work steps, within the next two numbers. Fewer lose neighbourhoods; more only cost time. */
export const SETTLING_BY_ROOT = 4400.0;
export const LEAST_SETTLING = 15;
export const MOST_SETTLING = 100;

// Groups

/** The factor on an edge between groups. Less shrinks groups to dots with empty room between them; more lets them mingle. */
export const BETWEEN = 0.1;
/** The stiffness of a member's tie to its group's centre, beside its edges'. Less lets trees lie through each other; more hides their shape. */
export const COHESION = 0.3;

// Steps

/** A level gets this / √(nodes + edges) steps, within the next two numbers, and most skip the last. Small levels decide the shape and cost little. */
export const STEPS_BY_ROOT = 1150.0;
export const LEAST_STEPS = 6;
export const MOST_STEPS = 150;
/** The share of the way to its target that a node goes. From 1 on, neighbours overshoot each other. */
export const STEP = 0.9;
/** In edge lengths: the longest step. Less traps small tangles; more undoes the level above. */
export const LONGEST_STEP = 0.5;
/** Less is slow to smooth large graphs; more leaves small ones swinging. */
export const MOMENTUM = 0.75;
/** In spacings: the random part of a start. It parts twins and gets a drawing off a line; more folds meshes. */
export const JITTER = 0.02;
/** The last level of up to this many nodes is drawn twice. Less misses folds; on more, a random start rarely wins. */
export const DECISIVE_NODES = 40;
/** In lengths of its edges: how far beyond its neighbours the rim of a mesh starts. Twice as much does no better. */
export const RIM_WIDTH = 0.5;

// Large graphs

/** On more nodes than this stress has faded to nothing, and a calm snapshot may follow the one before. */
export const LARGE = 3000;
/** Snapshots follow a keyframe until this share of the edges has come or gone. More is faster, and draws them worse. */
export const KEYFRAME_TURNOVER = 0.1;

// Hierarchy and scale

/** The random part of an edge's affinity. At 0 the seed hardly changes the hierarchy; more unbalances it. */
export const AFFINITY_NOISE = 0.1;
/** In edge lengths: the spacing that nodes get at least. Less lets dense graphs shrink beside sparse ones. */
export const LEAST_SPACING = 0.6;
/** An online drawing may be off its right scale by this factor. Less makes a growing graph swell at each step. */
export const SCALE_TOLERANCE = 1.3;
