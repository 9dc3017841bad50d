@errorCategory()
export enum Db {
  @error("{sql} failed") Failed,
  @error("{sql} repeats a key") Duplicate,
}

@errorCategory()
export enum Input {
  @error("{text} is no id") Id,
  @error("{email} is no email address") Email,
}

@errorCategory(Db)
export enum Users {
  @error("no user {id}") NotFound,
  @error("{email} is registered") EmailTaken,
  @error("all {max} seats are taken") Seats,
  @error("cannot {action} now") Storage,
}
