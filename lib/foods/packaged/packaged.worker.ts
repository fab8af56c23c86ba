import { expose } from "comlink";
import edition from "./edition.json";
import { keptPieces } from "./kept-pieces";
import { PackagedProducts } from "./packaged-products";

expose(new PackagedProducts(edition, keptPieces(edition, self.location.origin)));
