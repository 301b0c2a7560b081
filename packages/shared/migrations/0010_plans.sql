CREATE TABLE "days_off" (
	"id" uuid PRIMARY KEY NOT NULL,
	"from" date NOT NULL,
	"to" date NOT NULL,
	"reason" text NOT NULL,
	"rep_id" uuid,
	"stand_in_id" uuid,
	"zone" text,
	"region" text,
	"territory" text
);
--> statement-breakpoint
CREATE TABLE "plan_days" (
	"rep_id" uuid NOT NULL,
	"date" date NOT NULL,
	"retailer_ids" uuid[] NOT NULL,
	"area_ids" uuid[] NOT NULL,
	"is_off" boolean NOT NULL,
	"owner_ids" uuid[] NOT NULL,
	CONSTRAINT "plan_days_rep_id_date_pk" PRIMARY KEY("rep_id","date")
);
--> statement-breakpoint
CREATE TABLE "plan_marks" (
	"rep_id" uuid PRIMARY KEY NOT NULL,
	"fixed_through" date NOT NULL
);
--> statement-breakpoint
CREATE TABLE "plan_rules" (
	"id" uuid PRIMARY KEY NOT NULL,
	"serial" bigint GENERATED ALWAYS AS IDENTITY (sequence name "plan_rules_serial_seq" INCREMENT BY 1 MINVALUE 1 MAXVALUE 9223372036854775807 START WITH 1 CACHE 1),
	"rep_id" uuid NOT NULL,
	"name" text,
	"retailer_ids" uuid[] NOT NULL,
	"from" date NOT NULL,
	"to" date,
	"date" date,
	"weekdays" integer[],
	"weeks_of_month" integer[],
	"every_weeks" integer,
	"created_at" timestamp (3) with time zone NOT NULL
);
--> statement-breakpoint
CREATE TABLE "plan_skips" (
	"rep_id" uuid NOT NULL,
	"date" date NOT NULL,
	"retailer_id" uuid NOT NULL,
	"reason" text NOT NULL,
	"created_at" timestamp (3) with time zone NOT NULL,
	CONSTRAINT "plan_skips_rep_id_date_retailer_id_pk" PRIMARY KEY("rep_id","date","retailer_id")
);
--> statement-breakpoint
CREATE INDEX "days_off_to" ON "days_off" USING btree ("to");--> statement-breakpoint
CREATE INDEX "plan_days_date" ON "plan_days" USING btree ("date");--> statement-breakpoint
CREATE INDEX "plan_rules_rep" ON "plan_rules" USING btree ("rep_id");--> statement-breakpoint
CREATE UNIQUE INDEX "plan_rules_serial" ON "plan_rules" USING btree ("serial");