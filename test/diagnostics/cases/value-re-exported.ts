export { isErr, orReturn } from "errchain";
