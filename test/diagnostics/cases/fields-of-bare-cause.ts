import { chain } from "errchain";

@errorCategory(Users)
export enum Users { @error("no user {id}") NotFound, @error("{used} of {max}") Seats, Banned }

chain(Users.NotFound, Users.Banned);
