export * from "errchain";
