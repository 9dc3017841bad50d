@errorCategory()
export enum Db {
  @error("the database does not answer") Unavailable,
  @error("the key is taken") Duplicate,
}

@errorCategory()
export enum Input {
  @error("some fields are invalid") Invalid,
}

@errorCategory(Db)
export enum Users {
  @error("no such user") NotFound,
  @error("the email is registered") EmailTaken,
  @error("try again later") Storage,
}
