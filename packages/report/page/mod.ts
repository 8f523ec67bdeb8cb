/**
 * `report.html`: a chart of the types, the samples to sort and filter, and each one's reasons.
 *
 * @module
 */
export { renderPage } from "./render_page.ts";
