import { expose } from "comlink";
import { keptPieces } from "./kept-pieces";
import { PackagedProducts } from "./packaged-products";
import edition from "./shipped.json";

expose(new PackagedProducts(edition, keptPieces(edition, self.location.origin)));
