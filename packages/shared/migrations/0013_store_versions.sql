CREATE TABLE "store_versions" (
	"id" uuid PRIMARY KEY NOT NULL,
	"store_id" uuid NOT NULL,
	"retailer" jsonb NOT NULL,
	"rules" jsonb NOT NULL
);
--> statement-breakpoint
INSERT INTO "store_versions"
SELECT DISTINCT ON (1) md5("retailer"::text || "rules"::text)::uuid, "retailer_id", "retailer", "rules" FROM "visits";--> statement-breakpoint
CREATE INDEX "store_versions_store" ON "store_versions" USING btree ("store_id");--> statement-breakpoint
ALTER TABLE "visits" ADD COLUMN "store_version_id" uuid;--> statement-breakpoint
-- A change of type rewrites the table once and frees the copies' space, which an UPDATE would double.
ALTER TABLE "visits"
	ALTER COLUMN "store_version_id" TYPE uuid USING md5("retailer"::text || "rules"::text)::uuid,
	ALTER COLUMN "store_version_id" SET NOT NULL,
	ALTER COLUMN "retailer" TYPE boolean USING true,
	ALTER COLUMN "rules" TYPE boolean USING true;--> statement-breakpoint
ALTER TABLE "visits" DROP COLUMN "retailer", DROP COLUMN "rules";
