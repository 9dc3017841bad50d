// What each editor is shown: code with one real error, in the decorator spelling.
export const USERS = "src/users.ts";

export const SOURCE = `import { fail } from "errchain";

@errorCategory()
export enum Users {
  @error("no user {id}") NotFound,
  @error("{used} of {max} seats are taken") Seats,
}

const seats = new Set<number>();

function takeSeat(id: number) {
  if (seats.size >= 5) return fail(Users.Seats, { used: seats.size, max: 5 });
  return seats.add(id);
}

export function invite(id: number) {
  takeSeat(id);
  return "invited";
}
`;

export const DROPPED = "takeSeat(id);";
export const MENDED = SOURCE.replace("{ fail }", "{ fail, orReturn }").replace(
  DROPPED,
  "orReturn(takeSeat(id));",
);

/** Formatting gives `SOURCE` back. */
export const UNTIDY = SOURCE.replace('  @error("no', '@error("no')
  .replace(") Seats", ")    Seats")
  .replace("seats = ", "seats=");
