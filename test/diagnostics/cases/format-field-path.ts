@errorCategory
export enum E { @error("no user {user.id}") A }
