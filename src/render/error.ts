/** The puzzle needs too many colours or too wide a picture. This never happens to a playable puzzle. */
export class PictureTooLarge extends Error {}
