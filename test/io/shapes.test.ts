// What people have in place of a plain table of edges. Each is read rightly, or refused with what it looks like.
import { describe, expect, test } from "vitest";
import { outlineOf, read } from "./helpers.ts";

/** In these tables a slash between spaces ends a line. */
const lines = (text) => `${text.replaceAll(" / ", "\n")}\n`;
const edgesOf = async (text, name = "input", options = {}) =>
  (await outlineOf(lines(text), options, name)).map((line) => line.replace(/^input: /, "")).join(" | ");

const PATH = "ann-bob bob-cy";
const RING = "ann-bob ann-cy bob-cy";

describe("a matrix", () => {
  test.each([
    ["names on both sides", ",ann,bob,cy / ann,0,1,0 / bob,1,0,1 / cy,0,1,0", PATH],
    ["R's write.table", '"ann" "bob" "cy" / "ann" 0 1 0 / "bob" 1 0 1 / "cy" 0 1 0', PATH],
    ["R's printed form", "    ann bob cy / ann   .   1  . / bob   1   .  1 / cy    .   1  .", PATH],
    ["names above only", "ann,bob,cy / 0,1,0 / 1,0,1 / 0,1,0", PATH],
    ["names beside only", "ann,0,1,0 / bob,1,0,1 / cy,0,1,0", PATH],
    ["columns in another order", "who,cy,ann,bob / ann,0,0,1 / bob,1,1,0 / cy,0,0,1", PATH],
    ["blanks and crosses", ";ann;bob;cy / ann;;x; / bob;x;;x / cy;;x;", PATH],
    ["NA on the diagonal", '"","ann","bob","cy" / "ann",NA,2,0 / "bob",2,NA,1 / "cy",0,1,NA', PATH],
    ["only its lower half", ",ann,bob,cy / ann / bob,3 / cy,0,2", PATH],
    [
      "a title and sums",
      "Who likes whom /  / ,ann,bob,cy,Total / ann,0,1,0,1 / bob,1,0,1,2 / cy,0,1,0,1 / Total,1,2,1,4",
      PATH,
    ],
    ["correlations", ";ann;bob;cy / ann;1;0,5;-0,2 / bob;0,5;1;0,1 / cy;-0,2;0,1;1", RING],
    ["an empty column on its left", ",,ann,bob,cy / ,ann,0,1,0 / ,bob,1,0,1 / ,cy,0,1,0", PATH],
    ["initials above", ",A,B,C / ann,0,1,0 / bob,1,0,1 / cy,0,1,0", PATH],
    [
      "TRUE and FALSE",
      ",ann,bob,cy / ann,FALSE,TRUE,FALSE / bob,TRUE,FALSE,TRUE / cy,FALSE,TRUE,FALSE",
      PATH,
    ],
    ["two nodes", ",ann,bob / ann,0,1 / bob,1,0", "ann-bob"],
    ["R's mended names", '"","X7","X9","A.B" / "7",0,1,0 / "9",1,0,1 / "A B",0,1,0', "7-9 9-A B"],
    ["R's default names", '"","V1","V2","V3" / "1",0,1,0 / "2",1,0,1 / "3",0,1,0', "1-2 2-3"],
    ["pandas' default names", ",0,1,2 / 0,0.0,1.0,0.0 / 1,1.0,0.0,1.0 / 2,0.0,1.0,0.0", "0-1 1-2"],
    ["pandas' names without the index", "0,1,2 / 0,1,0 / 1,0,1 / 0,1,0", "0-1 1-2"],
    ["no names", "0 1 0 / 1 0 1 / 0 1 0", "1-2 2-3"],
    ["its size above", "4 / 0 1 0 0 / 1 0 1 0 / 0 1 0 0 / 0 0 0 0", "1-2 2-3 4"],
    [
      "NumPy's numbers",
      "0.000e+00 2.500e+00 0.000e+00 / 2.500e+00 0.000e+00 1.000e+00 / 0.000e+00 1.000e+00 0.000e+00",
      "1-2 2-3",
    ],
    [
      "members by groups",
      "name,chess,choir,judo / ann,1,0,0 / bob,1,1,0 / cy,0,0,1 / dee,0,1,0",
      "ann-chess bob-chess bob-choir choir-dee cy-judo",
    ],
    [
      "as many members as groups",
      ",chess,choir,judo / ann,1,0,0 / bob,1,0,0 / cy,0,0,1",
      "ann-chess bob-chess cy-judo choir",
    ],
    ["names beside it in JSON", '{"nodes":["ann","bob","cy"],"matrix":[[0,1,0],[1,0,1],[0,1,0]]}', PATH],
    ["lists in JSON", "[[0,1,0],[1,0,1],[0,1,0]]", "1-2 2-3"],
    [
      "pandas' JSON",
      '{"columns":["ann","bob","cy"],"index":["ann","bob","cy"],"data":[[0,1,0],[1,0,1],[0,1,0]]}',
      PATH,
    ],
  ])("with %s is read", async (_, text, expected) => {
    expect(await edgesOf(text)).toBe(expected);
  });

  test("points from rows to columns unless it is symmetric, and has weights unless all are 1", async () => {
    expect((await read(lines(",a,b,c / a,0,2,0 / b,0,0,0 / c,1,0,4"))).first).toMatchObject({
      edges: [
        ["a", "b"],
        ["c", "a"],
        ["c", "c"],
      ],
      directed: true,
      edgeAttributes: [{ weight: 2 }, { weight: 1 }, { weight: 4 }],
    });
    const path = lines("0 1 0 / 1 0 1 / 0 1 0");
    expect((await read(path)).first).toEqual({
      label: "input",
      nodes: ["1", "2", "3"],
      edges: [
        ["1", "2"],
        ["2", "3"],
      ],
    });
    expect((await read(path, { directed: true })).first.edges).toHaveLength(4);
  });

  test.each([",a,b,c / a,0,1,0 / b,1,0,#REF! / c,0,1,0", "0,1,0,0 / 1,0,1,0 / #REF!,1,0,1 / 0,0,1,0"])(
    "with a bad cell gets its line: %s",
    async (text) => {
      await expect(read(lines(text))).rejects.toThrow('line 3: "#REF!" in the matrix is not a number');
    },
  );

  test("that is longer than the sample is read whole, and refused if it is cut", async () => {
    const rows = Array.from({ length: 600 }, (_, r) =>
      Array.from({ length: 600 }, (_, c) => +(c === r + 1)).join(" "),
    );
    expect((await read(rows.join("\n"))).first.edges).toHaveLength(599);
    await expect(read(rows.slice(0, 500).join("\n"))).rejects.toThrow(/500 rows and 600 columns/);
  });
});

describe("a guess that is not plausible gives way to the ends that are", () => {
  test.each([
    ["R's row names", '"V1" "V2" / "1" "ann" "bob" / "2" "bob" "cy"', PATH],
    ["R's default names", '"V1","V2" / "ann","bob" / "bob","cy"', PATH],
    ["R's row names over numbers", '"","V1","V2" / "1",5,6 / "2",6,7', "5-6 6-7"],
    ["pandas' index and default names", ",0,1 / 0,ann,bob / 1,bob,cy", PATH],
    ["pandas' default names", "0,1 / ann,bob / bob,cy", PATH],
    ["pandas' index, saved twice", ",Unnamed: 0,a,b / 0,0,ann,bob / 1,1,bob,cy", PATH],
    ["row numbers", "1,ann,bob / 2,bob,cy / 3,cy,ann", RING],
    ["a key for each row", "e17,ann,bob / e4,bob,cy / e9,cy,ann", RING],
    ["an id for each edge", "id,lender,borrower,amount / 7,ann,bob,5 / 8,bob,cy,3 / 9,cy,ann,2", RING],
    ["a verb", "ann likes bob / bob likes cy", PATH],
    ["several verbs", "ann,likes,bob / bob,hates,cy / cy,likes,ann", RING],
    ["an arrow in a column", "ann,->,bob / bob,->,cy", PATH],
    ["a dash", "ann - bob / bob - cy", PATH],
    ["a keyword", "edge ann bob / edge bob cy / edge cy ann", RING],
    ["a keyword before numbers", "edge 1 2 / edge 2 3 / edge 3 1", "1-2 1-3 2-3"],
    ["N-Triples", "<a:x> <a:p> <a:y> . / <a:y> <a:p> <a:z> .", "<a:x>-<a:y> <a:y>-<a:z>"],
    ["row numbers before numbers", "0,10,20,0.5 / 1,20,30,0.1 / 2,30,10,0.7", "10-20 10-30 20-30"],
    ["a verb between numbers", "7 pp 9 / 9 pp 12 / 12 pd 7", "12-7 12-9 7-9"],
    ["Markdown's rules", "| from | to | / |---|:---| / | ann | bob | / | bob | cy |", PATH],
    ["a database's rules", " src | dst / -----+----- / ann | bob / bob | cy / (2 rows)", PATH],
    ["a weight first", "0.5,ann,bob / 0.25,bob,cy", PATH],
    ["a weight between", "ann,0.5,bob / bob,2.5,cy", PATH],
    ["a year between", "ann,2001,bob / bob,2002,cy", "2001: ann-bob | 2002: bob-cy"],
    ["two years first", "2001,2001,ann,bob / 2002,2002,bob,cy", "2001: ann-bob | 2002: bob-cy"],
    [
      "a date and a time first",
      "2020-01-01 10:00 ann bob / 2020-01-02 11:00 bob cy",
      "2020-01-01: ann-bob | 2020-01-02: bob-cy",
    ],
    [
      "years under from and to",
      "person,firm,from,to / ann,acme,2001,2001 / bob,acme,2001,2002",
      "2001: acme-ann acme-bob | 2002: acme-bob",
    ],
    ["scores", "score1,score2,team1,team2 / 1,0,ann,bob / 0,1,bob,cy", PATH],
    [
      "coordinates",
      "lat1,lon1,lat2,lon2,here,there / 1.5,2.5,3.5,4.5,ann,bob / 3.5,4.5,5.5,6.5,bob,cy",
      PATH,
    ],
    ["a league", "league,home,away,goals / A,ann,bob,1 / A,bob,cy,2 / A,cy,ann,0", RING],
    [
      "a country for each end",
      "donor,region,recipient,area / ann,north,bob,south / bob,south,cy,north / cy,north,ann,north",
      RING,
    ],
    ["common words above", "follower,followee / ann,bob / bob,cy", PATH],
    ["the numbers of nodes and edges above", "4 3 / 1 2 9 / 2 3 9 / 3 4 9", "1-2 2-3 3-4"],
  ])("with %s", async (_, text, expected) => {
    expect(await edgesOf(text)).toBe(expected);
  });
});

describe("a guess that is plausible stands", () => {
  test.each([
    ["a weighted triangle", "1 2 3 / 2 3 1 / 3 1 2", "1-2 1-3 2-3"],
    ["a numbered path", "1 2 5 / 2 3 5 / 3 4 7 / 4 5 7", "1-2 2-3 3-4 4-5"],
    ["a star", "hub,a,1 / hub,b,2 / hub,c,3", "a-hub b-hub c-hub"],
    [
      "a star with kinds of edge",
      "a,hub,kin / b,hub,kin / c,hub,work / d,hub,kin",
      "a-hub b-hub c-hub d-hub",
    ],
    ["two kinds of node", "ann,chess,new / bob,chess,old / bob,go,new", "ann-chess bob-chess bob-go"],
    ["members of numbered groups", "ann,1 / bob,1 / cy,2", "1-ann 1-bob 2-cy"],
    ["ids like years", "2001 2002 / 2002 2003 / 2003 2001", "2001-2002 2001-2003 2002-2003"],
    ["ids like fractions", "1.1,1.2 / 1.2,2.1", "1.1-1.2 1.2-2.1"],
    ["addresses", "10.0.0.1,10.0.0.2 / 10.0.0.3,10.0.0.2", "10.0.0.1-10.0.0.2 10.0.0.2-10.0.0.3"],
    ["ids beside names", "id1,id2,name1,name2 / 1,2,ann,bob / 2,3,bob,cy", "1-2 2-3"],
    ["a matching", "a b / c d / e f / g h", "a-b c-d e-f g-h"],
    [
      "functions",
      "main()\tf(int, char) / f(int, char)\tstd::sort<T>",
      "f(int, char)-main() f(int, char)-std::sort<T>",
    ],
    ["arrows in a remark", "a,b,x->y / b,c,y->z", "a-b b-c"],
    ["a loop under named ends", "source,target / a,a", "a-a"],
    ["NA among other countries", 'from,to / NA,ZA / "Korea, South",NA', "Korea, South-NA NA-ZA"],
    ["comments between the edges", "# first / 1 2 / # second / 2 3", "1-2 2-3"],
  ])("in %s", async (_, text, expected) => {
    expect(await edgesOf(text)).toBe(expected);
  });
});

describe("lists of neighbours", () => {
  test.each([
    ["NetworkX's", "# written by / ann bob cy / bob cy / cy", RING],
    ["numbered", "0 1 2 3 / 1 2 / 2 / 3", "0-1 0-2 0-3 1-2"],
    ["Gephi's", "ann;bob;cy / bob;cy / cy;dee", `${RING} cy-dee`],
    ["a survey's", "name,friend1,friend2 / ann,bob,cy / bob,cy, / cy,,", RING],
    ["SIF's, without its ending", "ann pp bob cy / bob pp cy / cy pd dee / eve", `${RING} cy-dee eve`],
    ["a makefile's", "ann: bob cy / bob: cy / cy:", RING],
    ["YAML's on one line", "ann: [bob, cy] / bob: [cy]", RING],
  ])("%s are read", async (_, text, expected) => {
    expect(await edgesOf(text)).toBe(expected);
  });

  test("in SIF have the kind of edge, and spaces in names if there are tabs", async () => {
    const { first } = await read("gene A\tpp\tB\tC\nD\n", {}, "a.sif");
    expect(first).toMatchObject({
      nodes: ["gene A", "D"],
      edges: [
        ["gene A", "B"],
        ["gene A", "C"],
      ],
      edgeAttributes: [{ interaction: "pp" }, { interaction: "pp" }],
    });
  });
});

describe("lines with arrows", () => {
  test.each([
    ["ann -> bob / bob -> cy", PATH],
    ["ann->bob->cy", PATH],
    ["ann -> {bob cy} / bob -> [cy] / cy -> []", RING],
    ["ann -> bob cy / bob -> cy / cy -> dee", `${RING} cy-dee`],
    ["ann -[:KNOWS]-> bob (old) / bob -> cy (weight 4)", PATH],
    ["ann -> bob   not found / bob -> cy   base", PATH],
    ["ann --> bob; / cy <- bob / dee", `${PATH} dee`],
    ["ann → bob, cy / bob => cy", RING],
    ['"ann" -- "bob" [label="x"] / "bob" -- "cy": "y"', PATH],
    ['"a -> b" -> "c, d"', "a -> b-c, d"],
    ["Ann Lee -> Room 2 / Room 2 -> Room 3", "Ann Lee-Room 2 Room 2-Room 3"],
    ["ann -> bob 2001 / bob -> cy 2002", "2001: ann-bob | 2002: bob-cy"],
    ["2020-01-01 ann -> bob: hello / 2020-01-02 bob -> cy: hi", "2020-01-01: ann-bob | 2020-01-02: bob-cy"],
    ["   java.base    -> java.io    / java.io -> java.net", "java.base-java.io java.io-java.net"],
  ])("%j is read", async (text, expected) => {
    expect(await edgesOf(text)).toBe(expected);
  });

  test("have their direction, label and weight", async () => {
    expect((await read(lines("a -> b: calls / c <- b: 3 / c -- a"))).first).toMatchObject({
      edges: [
        ["a", "b"],
        ["b", "c"],
        ["c", "a"],
      ],
      directed: [true, true, false],
      edgeAttributes: [{ label: "calls" }, { weight: 3 }, {}],
    });
  });
});

describe("what is no graph is refused with what it looks like", () => {
  test.each([
    ["date,price / 2020-01-01,5 / 2020-01-02,6", /no two columns/],
    ["name,age / ann,31 / bob,31 / cy,40", /no two columns/],
    ["country,2019,2020 / A,1,2 / B,3,4", /no two columns/],
    ["year,who,a,b,c / 2001,a,0,1,0 / 2001,b,1,0,1 / 2002,c,0,1,0 / 2002,a,0,0,1", /as a matrix does/],
    [",a,b,c / a,,ally,foe / b,ally,, / c,foe,,", /as a matrix does/],
    ['{"colors":["red","green"],"sizes":["s","m","l"]}', /expected a graph/],
    ["[[1,2],[2],[0,1,3],[]]", /needs two node ids/],
    ["(0, 1) (0, 2) / (0, 2) (1, 2)", /marks or code/],
    ["node a / node b / node c / edge a b / edge b c", /line 4: the row has 3 cells/],
    ["t # 0 / v 0 C / v 1 O / v 2 C / e 0 1 s / e 1 2 d", /keywords|rows have/],
    ["New York Boston 5 / Boston Miami 3", /rows have from 3 to 4 cells/],
    ["This is a note. / It says nothing of any graph at all. / Really not.", /rows have/],
    ["name: Club / version: 2", /look like settings/],
    ["host = example / port = 80", /column 2 holds marks or code, such as "="/],
    ["app: /   - db /   - log / db: /   - log", /line 4: the row "db:" has no target/],
    ["nodedef>name VARCHAR / a / edgedef>node1 VARCHAR,node2 VARCHAR / a,a", /GDF/],
    ["1 Oak / 2 Elm / # / 1 2 shades", /TGF/],
    ["# ann / bob 1.5 / cy 2.0 / # bob / cy 1.0", /LGL/],
    ["dl n=2 / format = edgelist1 / data: / 1 2", /UCINET/],
    ["c a comment / p edge 3 2 / e 1 2 / e 2 3", /DIMACS/],
    ["@startuml / a -> b / @enduml", /PlantUML/],
    ["sequenceDiagram / ann->>bob: hi", /no flowchart/],
    ["app / ├── log / └── db", /a tree drawn in text/],
    ['{"name":"a package","version":"1.0.0","scripts":{"test":"x"},"files":["dist"]}', /expected a graph/],
    ['{"compilerOptions":{"strict":true},"include":["src"]}', /expected a graph/],
    ['[{"name":"ann","age":31},{"name":"bob","age":40}]', /no two columns/],
  ])("%j", async (text, looks) => {
    await expect(read(lines(text))).rejects.toThrow(looks);
  });

  test("and --columns settles it", async () => {
    await expect(read("name,age\nann,31\n")).rejects.toThrow(/--columns/);
    expect(await edgesOf("name,age / ann,31", "input", { columns: "source,target" })).toBe("31-ann");
  });
});

describe("what only its values speak against is read plainly, with a note that names the flag", () => {
  test.each([
    ["ann,2001 / bob,2002", "2001-ann 2002-bob", /column 2 holds years, such as "2001".*--columns/],
    ["2020-01-01,5 / 2020-01-02,5", "2020-01-01-5 2020-01-02-5", /column 1 holds dates.*--columns/],
    ["1,Oak / 2,Elm / 3,Ash", "1-Oak 2-Elm 3-Ash", /hardly two rows share a node.*--columns/],
    ["0.1 0.5 / 0.9 0.2 / 0.4 0.7", "0.1-0.5 0.2-0.9 0.4-0.7", /fractions.*--columns/],
    ["a,a / b,b / c,c", "a-a b-b c-c", /the same in every row.*--columns/],
    ["1 0 1 0 0 / 0 0 1 1 0 / 1 1 0 0 1", "0-0 0-1 1-1", /all 0 or 1.*--columns/],
    ["ann plays chess / bob plays go", "ann-plays bob-plays", /source,target,column 3; --columns/],
    ["region,deaths / north,7 / north,9", "7-north 9-north", /took "region" and "deaths".*--columns/],
    ["name,friends / ann,bob;cy / bob,ann", "ann-bob ann-bob;cy", /"bob;cy" .* --list "friends"/],
    ["4 3 / 3 2 / 2 1 / 1 0", "0-1 1-2 2-3 3-4", /if it counts the nodes and edges, use --header/],
  ])("%j", async (text, expected, note) => {
    expect(await edgesOf(text)).toBe(expected);
    expect((await read(lines(text))).notes).toMatch(note);
  });
});

describe("JSON", () => {
  const TREE = "app-db app-log db-log";
  test.each([
    ["madge", '{"app":["db","log"],"db":["log"],"log":[]}', TREE],
    ["a map with leaves left out", '{"app":["db","log"]}', "app-db app-log"],
    [
      "a map with names that mean something elsewhere",
      '{"data":["graph"],"graph":["edges"],"edges":[],"nodes":["edges"]}',
      "data-graph edges-graph edges-nodes",
    ],
    [
      "npm ls",
      '{"name":"app","version":"1","dependencies":{"db":{"version":"2","dependencies":{"log":{"version":"3"}}},"log":{"version":"3"}}}',
      TREE,
    ],
    [
      "pnpm ls",
      '[{"name":"app","dependencies":{"db":{"from":"db","dependencies":{"log":{}}}},"devDependencies":{"log":{}}}]',
      TREE,
    ],
    [
      "package-lock",
      '{"name":"app","lockfileVersion":3,"requires":true,"packages":{"":{"name":"app","dependencies":{"db":"^2","log":"^3"}},"node_modules/db":{"dependencies":{"log":"^3"}},"node_modules/log":{}}}',
      TREE,
    ],
    [
      "pipdeptree --json",
      '[{"package":{"key":"app"},"dependencies":[{"key":"db"},{"key":"log"}]},{"package":{"key":"db"},"dependencies":[{"key":"log"}]}]',
      TREE,
    ],
    [
      "cargo metadata",
      '{"packages":[{"name":"app","id":"app 1","source":null,"dependencies":[{"name":"db","source":"x","target":"cfg(unix)"},{"name":"log","target":null}]},{"name":"db","id":"db 1","dependencies":[{"name":"log"}]}],"version":1}',
      TREE,
    ],
    [
      "dependency-cruiser",
      '{"modules":[{"source":"app","dependencies":[{"module":"./db","resolved":"db"},{"resolved":"log"}]},{"source":"db","dependencies":[{"resolved":"log"}]}],"summary":{}}',
      TREE,
    ],
    [
      "CycloneDX",
      '{"bomFormat":"CycloneDX","dependencies":[{"ref":"app","dependsOn":["db","log"]},{"ref":"db","dependsOn":["log"]}]}',
      TREE,
    ],
    [
      "go list",
      '{ / \t"ImportPath": "app", / \t"Name": "main", / \t"Imports": ["db", "log"], / \t"Deps": ["db", "log", "os"] / } / { / \t"ImportPath": "db", / \t"Imports": ["log"] / }',
      TREE,
    ],
    ["NetworkX's dict of dicts", '{"app":{"db":{"weight":2},"log":{}},"db":{"log":{}},"log":{}}', TREE],
    ["a map of weights", '{"app":{"db":2,"log":1},"db":{"log":5}}', TREE],
    ["a map of records", '{"app":{"deps":["db","log"]},"db":{"deps":["log"]},"log":{}}', TREE],
    [
      "d3's hierarchy",
      '{"name":"r","children":[{"name":"a","children":[{"name":"x"}]},{"name":"b","children":[{"name":"x"}]}]}',
      "a-r a-x b-b/x b-r",
    ],
    ["lines of records", '{"from":"ann","to":"bob"} /  / {"from":"bob","to":"cy"}', PATH],
    ["one line of records", '{"from":"ann","to":"bob"}', "ann-bob"],
    ["lines of pairs", '["ann","bob"] / ["bob","cy"]', PATH],
    ["lines of graphs", '{"edges":[["ann","bob"]]} / {"edges":[["bob","cy"]]}', "1: ann-bob | 2: bob-cy"],
    [
      "records with whole nodes",
      '[{"source":{"id":"ann"},"target":{"id":"bob"}},{"source":{"id":"bob"},"target":{"id":"cy"}}]',
      PATH,
    ],
    ["wrapped records", '{"count":2,"results":[{"src":"ann","dst":"bob"},{"src":"bob","dst":"cy"}]}', PATH],
    ["pandas' columns", '{"source":{"0":"ann","1":"bob"},"target":{"0":"bob","1":"cy"}}', PATH],
    ["pandas' lists", '{"source":["ann","bob"],"target":["bob","cy"]}', PATH],
    ["pandas' index", '{"0":{"source":"ann","target":"bob"},"1":{"source":"bob","target":"cy"}}', PATH],
    [
      "pandas' split",
      '{"columns":["source","target"],"index":[0,1],"data":[["ann","bob"],["bob","cy"]]}',
      PATH,
    ],
    ["rows under a header", '[["source","target"],["ann","bob"],["bob","cy"]]', PATH],
    ["triples", '[["ann","likes","bob"],["bob","likes","cy"]]', PATH],
    [
      "a graph for each year",
      '{"2001":{"edges":[["ann","bob"]]},"2002":{"edges":[["bob","cy"]]}}',
      "2001: ann-bob | 2002: bob-cy",
    ],
    ["edges for each year", '{"2001":[["ann","bob"]],"2002":[["bob","cy"]]}', "2001: ann-bob | 2002: bob-cy"],
    [
      "records for each year",
      '{"2001":[{"source":"ann","target":"bob"}],"2002":[{"source":"bob","target":"cy"}]}',
      "2001: ann-bob | 2002: bob-cy",
    ],
  ])("of %s is read", async (_, text, expected) => {
    expect(await edgesOf(text)).toBe(expected);
  });

  test("dependencies point to what is needed, and have their versions", async () => {
    const text =
      '{"name":"app","dependencies":{"a":{"version":"2","dependencies":{"b":{"version":"1"}}},"b":{"version":"3"}}}';
    expect((await read(text)).first).toMatchObject({
      edges: [
        ["app", "a"],
        ["a", "b"],
        ["app", "b"],
      ],
      directed: true,
      nodeAttributes: { a: { version: "2" }, b: { version: "1, 3" } },
    });
  });

  test("a broken line among lines is named", async () => {
    await expect(read('{"from":"a","to":"b"}\n{"from":"b","to":}\n{"from":"c","to":"d"}\n')).rejects.toThrow(
      /line 2: not valid JSON/,
    );
  });
});

describe("Mermaid", () => {
  test.each([
    ["graph LR; a-->b; b---c", "a-b b-c"],
    [
      "flowchart TD / a[One] -->|yes| b{Two?} -- no --> c((Three)) -.-> d>Four] ==> e[(Five)]",
      "a-b b-c c-d d-e",
    ],
    ["flowchart TD / a & b --> c & d", "a-c a-d b-c b-d"],
    [
      "flowchart TD / my-app.ts-->lib/db / a -. maybe .-> b / a == surely ==> c / b --o c",
      "a-b a-c b-c lib/db-my-app.ts",
    ],
    [
      '%%{init: {"theme": "dark"}}%% / %% remark / graph TD / a:::hot --> b["x --> y; z"] / classDef hot fill:#f00; / style a fill:#fff / click a "page" / linkStyle 0 stroke:red',
      "a-b",
    ],
    ['flowchart TD / a@{ shape: rect, label: "One" } e1@--> b / e1@{ animate: true }', "a-b"],
    ["# Design /  / Some words. /  / ```mermaid / graph TD /   a --> b / ``` /  / More words.", "a-b"],
    ["graph TD / class --> style / ending --> direction", "class-style direction-ending"],
  ])("%j is read", async (text, expected) => {
    expect(await edgesOf(text)).toBe(expected);
  });

  test("labels, styles and subgraphs reach the attributes", async () => {
    const text =
      'flowchart LR / subgraph s[Back end] / subgraph Store / b[("A #quot;b#quot;<br/>c")] / end / a -. reads .-> b / end / a --- c';
    expect((await read(lines(text))).first).toMatchObject({
      directed: [true, false],
      nodeAttributes: { a: { group: "Back end" }, b: { label: 'A "b"\nc', group: ["Back end", "Store"] } },
      edgeAttributes: [{ label: "reads", style: "dotted" }, {}],
    });
  });

  test("a fault is named with its line", async () => {
    await expect(read(lines("graph TD / a --> b / b -> c"))).rejects.toThrow(/line 3: expected a link/);
  });
});

describe("times", () => {
  const labelsOf = async (header, times) =>
    (
      await read(
        `from,to,${header}\n${times
          .split("|")
          .map((time) => `a,b,${time}\n`)
          .join("")}`,
      )
    ).snapshots
      .map(({ label }) => label)
      .join("|");

  test.each([
    ["wave", "T10|T2|T1", "T1|T2|T10"],
    ["month", "March|january|Feb", "january|Feb|March"],
    ["month", "Nov|Dec|Jan", "Nov|Dec|Jan"],
    ["day", "Wed|Mon|Tue", "Mon|Tue|Wed"],
    ["season", "2012/13|2010/11|2011/12", "2010/11|2011/12|2012/13"],
    ["season", "2011-12|2010-11", "2010-11|2011-12"],
    ["month", "2011-12|2011-11", "2011-11|2011-12"],
    ["years", "2005–2009|2000–2004", "2000–2004|2005–2009"],
    ["semester", "Fall 2020|Spring 2021|Spring 2020", "Spring 2020|Fall 2020|Spring 2021"],
    ["period", "H1 2021|H2 2020", "H2 2020|H1 2021"],
    ["snapshot", "v1.10.0|v1.9.2", "v1.9.2|v1.10.0"],
    ["phase", "before|during|after", "before|during|after"],
  ])("under %s, %s are in the order %s", async (header, times, expected) => {
    expect(await labelsOf(header, times)).toBe(expected);
  });

  test.each([
    "from,to,2001,2002,2003 / a,b,5,,0 / b,c,NA,2,0",
    "x,y,X2001,X2002,X2003 / a,b,5,0,0 / b,c,0,2,0",
    "giver,taker,2001,2002,2003 / a,b,5,..,.. / b,c,..,2,..",
  ])("%j has a snapshot for each column", async (text) => {
    expect(await edgesOf(text)).toBe("2001: a-b | 2002: b-c | 2003:");
    expect((await read(lines(text))).first.edgeAttributes).toEqual([{ weight: 5 }]);
  });

  test("a terminus is the first time without the edge", async () => {
    expect(await edgesOf("onset,terminus,tail,head / 0,1,a,b / 1,2,b,c")).toBe("0: a-b | 1: b-c");
  });

  test("KONECT's time 0 is earlier than its dates", async () => {
    expect(await edgesOf("% sym unweighted / 1 2 1 0 / 2 3 1 1199145600 / 3 4 1 1230768000")).toBe(
      "2008-01-01: 1-2 2-3 | 2009-01-01: 3-4",
    );
  });
});
