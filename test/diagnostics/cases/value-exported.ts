import { chain as link } from "errchain";
export { link };
