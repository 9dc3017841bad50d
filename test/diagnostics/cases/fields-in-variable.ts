import { fail } from "errchain";

@errorCategory(Users)
export enum Users { @error("no user {id}") NotFound, @error("{used} of {max}") Seats, Banned }

const user = { id: 1 };
fail(Users.NotFound, user);
