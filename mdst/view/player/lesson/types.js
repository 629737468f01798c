/** The data that mdst/teaching/lesson/payload.py sends. Its text is our own HTML, never a user's. */

/**
 * @typedef {[string, string, number | null, string]} Meter A label, a value, a share of the width and a tone.
 * @typedef {{reel: number, step: number, view: import("../types.js").ViewName}} StepPlace
 * @typedef {StepPlace | {title: string, text: string, meters: Meter[]}} Place What the figure can show.
 * @typedef {{replay: import("../types.js").Replay, views: import("../types.js").ViewName[], meters: Meter[][]}} Reel
 *
 * @typedef {Record<string, number>} Clicks For a vertex "3" or an edge "3-7", an index into the responses.
 * @typedef {{place: Place, right: boolean, then: Clicks}} Response
 * @typedef {{prompt: string, responses: Response[], start: Place, clicks: Clicks}} ClickTask
 * @typedef {{prompt: string, responses: Response[], sliders: [string, string[], number][], asBars: boolean}} SliderTask
 * @typedef {{text: string, choices: string[], right: number, why: string}} Question
 *
 * @typedef {object} Chapter
 * @property {string} title
 * @property {string} lead
 * @property {ClickTask | SliderTask | null} task
 * @property {{html: string, button: string, place: Place | null}[]} passages
 * @property {Question | null} question
 * @property {[string, string][]} glossary
 * @property {Reel[]} reels The first can be stepped through. The others hold stills.
 *
 * @typedef {{parts: {title: string, keys: string[]}[], chapters: Record<string, Chapter>}} LessonData
 */

export {};
