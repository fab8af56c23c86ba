import { answerProductRequest } from "@/lib/foods/barcodes/product-route";

export async function GET(_request: Request, { params }: { params: Promise<{ barcode: string }> }) {
  return answerProductRequest((await params).barcode);
}
