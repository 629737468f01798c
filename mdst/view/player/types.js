/** The data that mdst/view/payload.py sends, and the types that the player's modules share. */

/**
 * @typedef {"tree" | "note" | "marked" | "tagged" | "layer" | "component" | "witness"} Channel
 * @typedef {"drawn" | "tree" | "layers" | "close-up" | "proof"} ViewName
 * @typedef {[number, number, string, string]} Pointer An edge's ends, its look and its label.
 *
 * @typedef {object} Frame
 * @property {string} kind
 * @property {string} title
 * @property {string} text
 * @property {string} line "procedure.line"
 * @property {number} stop The largest step size that halts here.
 * @property {number[]} path
 * @property {Pointer[]} pointers
 * @property {[number, string][]} rings
 * @property {number[]} named The vertices in the narration.
 * @property {number[]} busiest
 * @property {number[]} busiestDegrees Only where the graph is too large to be sent whole.
 * @property {string[]} working
 * @property {{x_title: string, y_title: string, x: number[], y: (number | null)[], chosen: number} | null} chart
 * @property {number} delta
 * @property {number} bound
 * @property {number | null} k
 * @property {number | null} h
 * @property {number | null} dk
 * @property {number | null} level
 * @property {boolean} detailed
 * @property {boolean} dims Whether all that the narration does not point at is dimmed.
 * @property {boolean} shades Whether the components are shaded.
 * @property {string[]} [values] Only in the lesson: the symbols to show above the figure.
 * @property {Sight["roles"]} [roles] Only in the lesson.
 * @property {ViewName} view The one that suits this step.
 * @property {Partial<Record<ViewName, number>>} diagrams Indices into the replay's diagrams.
 * @property {number} histogram An index into the replay's histograms.
 * @property {Partial<Record<Channel, [number[], number[]]>>} changes Positions, and an XOR mask for each.
 *
 * The fields of these are named in mdst/view/content/diagram.py.
 * @typedef {[number, string, string, number, number, string, boolean, boolean, number, boolean, number, number]} PackedShape
 * @typedef {[number, number, string, string, number]} PackedLink
 * @typedef {[number[], [number, number][], number[], [number, number, string, number][],
 *   [number, number, string][]]} PackedDiagram Shapes, places, links, bands and notes.
 *
 * The fields of these are explained in mdst/view/story/scene.py.
 * @typedef {"" | "settle" | "sample"} Offer
 * @typedef {object} Sight
 * @property {number} step
 * @property {ViewName} view
 * @property {number} diagram An index into the replay's diagrams, or -1.
 * @property {"graph" | "bare" | "tree" | "pieces" | "both"} shows
 * @property {[number, [string, string, number]][]} roles A vertex with its look, label and gain.
 * @property {number[]} path
 * @property {Pointer[]} pointers
 * @property {number[]} via
 * @property {string} note
 * @typedef {{caption: string, sight: Sight, offer: Offer, seconds: number}} Scene
 * @typedef {{title: string, scenes: Scene[], ends: number[]}} Story `ends` are those of the graph's edges.
 *
 * @typedef {[number, number, number, number, number]} Plot A component's vertex, and its x, y, width and height.
 * @typedef {{colour: string, width: number, dash: number[], legend: string}} Stroke
 * @typedef {{corners: number, turn: number, size: number, fill: string, text: string, legend: string}} Form
 *
 * @typedef {object} Looks
 * @property {Record<string, Record<string, string>>} palettes
 * @property {Record<string, Record<string, string>>} dimmedPalettes
 * @property {Record<string, number>} pace
 * @property {string[]} layerColours
 * @property {Record<string, string[]>} componentTints
 * @property {Record<string, Stroke>} strokes
 * @property {Record<string, Form>} shapes
 * @property {Record<string, number>} sizes
 * @property {Record<string, number>} tree
 * @property {Record<string, string>} captions
 *
 * @typedef {object} Replay
 * @property {string} id
 * @property {string} graphId The same for all replays with these vertices in these places.
 * @property {boolean} whole Whether all vertices and the tree were sent. Otherwise there are only diagrams.
 * @property {number} vertices
 * @property {number} edges How many the graph has; `ends` may hold fewer.
 * @property {boolean} allEdges Whether the drawn view has the non-tree edges. A part would pass for the whole.
 * @property {[number, number]} box
 * @property {Record<number, string>} names
 * @property {number[]} positions x, y, x, y, …
 * @property {number[]} ends u, v, u, v, …
 * @property {Plot[]} plots
 * @property {ViewName} home The better of the two views of the whole graph.
 * @property {Frame[]} frames
 * @property {Record<number, [string, string[], [string[], string][], string, Partial<Frame>]> | null} predictions By step; see predictions.py.
 * @property {[string, number][]} moments
 * @property {Story | null} story
 * @property {import("./panels/definitions.js").Definition[] | null} definitions
 * @property {[number, number][][]} histograms
 * @property {PackedShape[]} shapes
 * @property {PackedLink[]} links
 * @property {PackedDiagram[]} diagrams
 * @property {Partial<Record<ViewName, string>>} nothingToShow
 * @property {Record<string, {title: string, lines: Record<string, string>}>} pseudocode
 * @property {Looks} looks
 * @property {{unlisted: string[], views: boolean}} [lesson] The captions that the legend leaves out, and whether views are offered.
 * @property {Editing} [editing] Only in the Editor; see mdst/teaching/editor/board.py.
 *
 * @typedef {"draw" | "move" | "tree" | "delete"} Tool
 * @typedef {{tool: Tool, selected: boolean, list: string, problem: string, bare: boolean, opened: number}} Editing
 *   A `bare` graph has no tree yet, and shows neither dashes nor degrees.
 *
 * @typedef {Looks & {name: string, colours: Record<string, string>, dimmed: Record<string, string>, tints: string[], font: string}} Theme
 * @typedef {{x: number, y: number, scale: number}} Camera The point at the centre of the stage, and the zoom.
 * @typedef {{width: number, height: number, zoom: number}} Room The stage's size, and that of its type and strokes.
 *
 * @typedef {object} Shape One or more vertices on the stage, in pixels.
 * @property {number} vertex -1 if it stands for none in particular.
 * @property {number} x
 * @property {number} y
 * @property {number} r
 * @property {string} look
 * @property {string} text Inside it; empty if it is too small.
 * @property {number} count
 * @property {string | null} name Null if it is not to be named.
 * @property {string} caption
 * @property {boolean} needed Whether its name is written even in a crowd.
 * @property {boolean} [dimmed]
 * @property {boolean} stacked
 * @property {boolean} ringed
 * @property {number} layer
 * @property {boolean} tagged
 * @property {number} tint
 * @property {number} number Of its component, for a badge; 0 for none.
 * @property {number} stubs
 *
 * @typedef {{a: number, b: number, look: string, label: string, bend: number}} Link Its ends index the picture's `at`.
 * @typedef {{x: number, y: number, halfWidth: number, halfHeight: number}} Box
 *
 * @typedef {{ends: number[], present: Int32Array | null}} Edges The tree's among these ends, or else all of them.
 *
 * @typedef {object} Contents What is on the stage at one instant.
 * @property {Float64Array} at x, y, x, y, … of every vertex, or of every shape of a diagram.
 * @property {boolean} whole Whether `at` holds the vertices, and the tree's edges are the cursor's.
 * @property {boolean} crowded Whether most vertices are no shapes, but only the ends of edges.
 * @property {boolean} roomy Whether every shape has its text and badges.
 * @property {number} radius Of a plain vertex.
 * @property {number} strokeScale
 * @property {number} nameSize
 * @property {Shape[]} shapes The most important first.
 * @property {Link[]} links
 * @property {{top: number, bottom: number, label: string, layer: number}[]} bands
 * @property {{x: number, y: number, text: string}[]} notes
 * @property {Edges} [edges] Only where it is whole, as are the next three.
 * @property {((u: number, v: number) => number) | null} [opacity] Of an edge, if any is faded.
 * @property {number} [busyFrom] The degree from which a vertex in a crowd gets a dot.
 * @property {Picture} [twin] The first tree, beside this one.
 * @typedef {Room & Contents & {cursor: import("./state/cursor.js").Cursor}} Picture
 *
 * @typedef {Box & {lines: string[], size: number, bold: boolean, fill: string, shape?: Shape}} Label A pill, if it has a fill.
 *
 * @typedef {{vertex: number} | {button: string} | {edge: [number, number]} | {point: [number, number], to?: [number, number]}
 *   | {moved: number, point: [number, number]}} Pick
 */

export {};
