CREATE INDEX "authenticator_guesses_guessed_at" ON "authenticator_guesses" USING btree ("guessed_at");--> statement-breakpoint
CREATE INDEX "notifications_created_at" ON "notifications" USING btree ("created_at");--> statement-breakpoint
CREATE INDEX "geocodes_asked_at" ON "geocodes" USING btree ("asked_at");--> statement-breakpoint
CREATE INDEX "messages_with_text" ON "messages" USING btree ("send_at") WHERE "messages"."text" is not null;--> statement-breakpoint
CREATE INDEX "replies_with_text" ON "replies" USING btree ("received_at") WHERE "replies"."text" is not null;--> statement-breakpoint
CREATE INDEX "tokens_expires_at" ON "tokens" USING btree ("expires_at");--> statement-breakpoint
CREATE INDEX "held_points_recorded_at" ON "held_points" USING btree ("recorded_at");--> statement-breakpoint
CREATE INDEX "verifications_expires_at" ON "verifications" USING btree ("expires_at");--> statement-breakpoint
CREATE INDEX "attempts_received_at" ON "attempts" USING btree ("received_at");--> statement-breakpoint
CREATE INDEX "deliveries_ended" ON "deliveries" USING btree ("created_at") WHERE "deliveries"."status" <> 'pending';