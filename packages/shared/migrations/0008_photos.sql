CREATE TABLE "forms" (
	"version" integer PRIMARY KEY NOT NULL,
	"questions" json NOT NULL,
	"created_at" timestamp (3) with time zone NOT NULL
);
--> statement-breakpoint
CREATE TABLE "photo_claims" (
	"sha256" text NOT NULL,
	"user_id" uuid NOT NULL,
	"record_id" uuid NOT NULL,
	"due_at" timestamp (3) with time zone,
	CONSTRAINT "photo_claims_sha256_user_id_record_id_pk" PRIMARY KEY("sha256","user_id","record_id")
);
--> statement-breakpoint
CREATE TABLE "photo_keys" (
	"key" integer NOT NULL,
	"photo_id" uuid NOT NULL,
	"signature" bit(64) NOT NULL
);
--> statement-breakpoint
CREATE TABLE "photos" (
	"id" uuid PRIMARY KEY NOT NULL,
	"sha256" text NOT NULL,
	"user_id" uuid NOT NULL,
	"uploaded_at" timestamp (3) with time zone NOT NULL,
	"size_bytes" integer NOT NULL,
	"jpeg" "bytea",
	"sketch" "bytea" NOT NULL
);
--> statement-breakpoint
CREATE TABLE "spot_checks" (
	"visit_id" uuid PRIMARY KEY NOT NULL,
	"rep_id" uuid NOT NULL,
	"retailer_id" uuid NOT NULL,
	"message_id" uuid NOT NULL,
	"token_hash" text NOT NULL,
	"asked_at" timestamp (3) with time zone NOT NULL,
	"status" text NOT NULL,
	"answered_at" timestamp (3) with time zone,
	CONSTRAINT "spot_checks_messageId_unique" UNIQUE("message_id"),
	CONSTRAINT "spot_checks_tokenHash_unique" UNIQUE("token_hash")
);
--> statement-breakpoint
ALTER TABLE "code_sends" ALTER COLUMN "verification_id" DROP NOT NULL;--> statement-breakpoint
ALTER TABLE "retailers" ADD COLUMN "photo_proof" text;--> statement-breakpoint
ALTER TABLE "attempts" ADD COLUMN "notes" text;--> statement-breakpoint
ALTER TABLE "attempts" ADD COLUMN "photos" text[];--> statement-breakpoint
ALTER TABLE "attempts" ADD COLUMN "form_version" integer;--> statement-breakpoint
ALTER TABLE "attempts" ADD COLUMN "answers" jsonb;--> statement-breakpoint
ALTER TABLE "visits" ADD COLUMN "notes" text;--> statement-breakpoint
ALTER TABLE "visits" ADD COLUMN "photos" text[];--> statement-breakpoint
ALTER TABLE "visits" ADD COLUMN "form_version" integer;--> statement-breakpoint
ALTER TABLE "visits" ADD COLUMN "answers" jsonb;--> statement-breakpoint
ALTER TABLE "photo_keys" ADD CONSTRAINT "photo_keys_photo_id_photos_id_fk" FOREIGN KEY ("photo_id") REFERENCES "public"."photos"("id") ON DELETE cascade ON UPDATE no action;--> statement-breakpoint
CREATE INDEX "photo_claims_user" ON "photo_claims" USING btree ("user_id");--> statement-breakpoint
CREATE INDEX "photo_claims_due_at" ON "photo_claims" USING btree ("due_at") WHERE "photo_claims"."due_at" is not null;--> statement-breakpoint
CREATE INDEX "photo_keys_key" ON "photo_keys" USING btree ("key");--> statement-breakpoint
CREATE INDEX "photo_keys_photo" ON "photo_keys" USING btree ("photo_id");--> statement-breakpoint
CREATE UNIQUE INDEX "photos_sha256" ON "photos" USING btree ("sha256","user_id");--> statement-breakpoint
CREATE INDEX "photos_user" ON "photos" USING btree ("user_id","uploaded_at");--> statement-breakpoint
CREATE INDEX "photos_uploaded_at" ON "photos" USING btree ("uploaded_at");--> statement-breakpoint
CREATE INDEX "spot_checks_retailer" ON "spot_checks" USING btree ("retailer_id","asked_at");--> statement-breakpoint
CREATE INDEX "spot_checks_rep" ON "spot_checks" USING btree ("rep_id","asked_at");