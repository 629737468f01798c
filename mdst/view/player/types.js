/** The data that mdst/view/payload.py sends, and the types that the player's modules share. */

/**
 * @typedef {"tree" | "note" | "marked" | "tagged" | "layer" | "component" | "witness"} Channel
 * @typedef {"drawn" | "tree" | "layers"} Arrangement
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
 * @property {string[]} working
 * @property {{x_title: string, y_title: string, x: number[], y: (number | null)[], chosen: number} | null} chart
 * @property {number} delta
 * @property {number} bound
 * @property {number | null} k
 * @property {number | null} h
 * @property {number | null} dk
 * @property {number | null} level
 * @property {boolean} detailed
 * @property {number} layering The step whose layers the arrangement by layer uses.
 * @property {number} histogram An index into the replay's histograms.
 * @property {[number, number][]} busiest
 * @property {Partial<Record<Channel, [number[], number[]]>>} changes Positions, and an XOR mask for each.
 *
 * @typedef {{colour: string, width: number, dash: number[], legend: string}} Stroke
 * @typedef {{corners: number, turn: number, size: number, fill: string, text: string, legend: string}} Shape
 *
 * @typedef {object} Looks
 * @property {Record<string, Record<string, string>>} palettes
 * @property {string[]} layerColours
 * @property {Record<string, string[]>} componentTints
 * @property {Record<string, Stroke>} strokes
 * @property {Record<string, Shape>} shapes
 *
 * @typedef {object} Replay
 * @property {string} id
 * @property {string} graphId The same for all replays with these vertices in these places.
 * @property {"vis" | "canvas" | "hubs"} drawing
 * @property {number} vertices
 * @property {number} edges How many the graph has; `ends` may hold fewer.
 * @property {[number, number]} box
 * @property {Record<number, string>} names
 * @property {number[]} positions x, y, x, y, …
 * @property {number[]} ends u, v, u, v, …
 * @property {Arrangement} arrangement
 * @property {Frame[]} frames
 * @property {[number, number][][]} histograms
 * @property {Record<string, {title: string, lines: Record<string, string>}>} pseudocode
 * @property {Looks} looks
 *
 * @typedef {Looks & {name: string, colours: Record<string, string>, tints: string[], font: string}} Theme
 * @typedef {{x: number, y: number, scale: number}} Camera The point at the centre of the stage, and the zoom.
 * @typedef {{y: number, layer: number}} Row A guide line of the arrangement by layer; layer -1 is the rest.
 *
 * @typedef {object} Picture All that the painters need, in screen pixels.
 * @property {CanvasRenderingContext2D} ctx
 * @property {import("./state/cursor.js").Cursor} cursor
 * @property {Theme} theme
 * @property {Float64Array} at x, y, x, y, …
 * @property {number} width
 * @property {number} height
 * @property {number} radius Of a plain vertex.
 * @property {number} zoom Of type and strokes; above 1 in full screen.
 * @property {number} progress Of the swap animation, from 0 to 1.
 * @property {boolean} curved Whether non-tree edges bend, to clear the vertices of a row.
 * @property {Row[]} rows
 * @property {number} found The vertex that the user has searched for, or -1.
 *
 * @typedef {object} Drawing A surface that can be zoomed and dragged.
 * @property {(positions: Float64Array) => void} place
 * @property {() => void} draw
 * @property {() => Camera} getCamera
 * @property {(camera: Camera) => void} setCamera
 * @property {() => void} resize
 * @property {() => HTMLCanvasElement} canvas
 * @property {() => void} destroy
 *
 * @typedef {object} DrawingHost What a drawing asks of the stage.
 * @property {(ctx: CanvasRenderingContext2D) => Picture} picture
 * @property {(scale: number) => number} radiusAt
 * @property {() => number} zoom
 * @property {() => import("./state/cursor.js").Cursor} cursor
 * @property {() => Theme} theme
 * @property {() => void} cameraMoved
 * @property {(vertex: number, x: number, y: number, done: boolean) => void} dragged
 * @property {(x: number, y: number) => void} clicked
 *
 * @typedef {{vertex: number} | {button: string} | {edge: [number, number]} | {point: [number, number]}
 *   | {moved: number, point: [number, number]}} Pick
 */

export {};
