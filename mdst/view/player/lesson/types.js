/** The data that mdst/teaching/lesson/payload.py sends. Its text is our own HTML, never a user's. */

/**
 * @typedef {[string, string, number | null, string]} Meter A label, a value, a share of the width and a tone.
 * @typedef {{reel: number, step: number, view: import("../types.js").ViewName}} StepPlace
 * @typedef {StepPlace | {title: string, text: string, picture: string}} Place What the figure can show.
 * @typedef {{replay: import("../types.js").Replay, views: import("../types.js").ViewName[], meters: Meter[][]}} Reel
 *
 * @typedef {Record<string, number>} Clicks For a vertex "3" or an edge "3-7", an index into the responses.
 * @typedef {{place: Place, right: boolean, then: Clicks}} Response
 * @typedef {{prompt: string, responses: Response[], start: Place, clicks: Clicks}} ClickTask
 * @typedef {[string, string[], number]} Slider A label, the values and the place to start at.
 * @typedef {{prompt: string, responses: Response[], sliders: Slider[], posed: Place[] | null, asBars: boolean}} SliderTask
 * @typedef {{text: string, choices: string[], right: number, why: string}} Question
 *
 * @typedef {object} Chapter
 * @property {string} title
 * @property {boolean} sideTrip
 * @property {{route: string, picture: string} | null} map Its place among the lemmas, in a line and drawn.
 * @property {string} lead
 * @property {ClickTask | SliderTask | null} task
 * @property {{html: string, folded: string, button: string, place: Place | null}[]} passages
 * @property {Question | null} question
 * @property {[string, string][]} glossary
 * @property {Reel[]} reels The first can be stepped through, and is null in a chapter of panels. The others hold stills.
 *
 * @typedef {object} LessonData
 * @property {{title: string, keys: string[]}[]} parts
 * @property {Record<string, Chapter>} chapters
 * @property {[string, string][]} definitions A term and its meaning, by the number in the text's data-term.
 */

export {};
